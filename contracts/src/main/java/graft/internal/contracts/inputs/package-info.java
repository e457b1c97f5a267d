/**
 * The graphs on which a triple is tried: given ones, random ones, or all within a bound. Start at
 * {@link graft.internal.contracts.inputs.Inputs}. {@code GraphEnumeration} generates each
 * isomorphism class once, by canonical augmentation (McKay 1998).
 */
package graft.internal.contracts.inputs;
