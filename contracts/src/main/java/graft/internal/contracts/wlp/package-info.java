/**
 * The paper's constructions for one rule (section 5), each in a class of its name: {@code A},
 * {@code L} with {@code LPath}, {@code Dang}, {@code App} and {@code Pre}. Start at {@code Pre},
 * which puts the others together. They rewrite conditions, and never see a host graph.
 *
 * <p>{@code LPath} eliminates nodes as in Kleene's algorithm. {@code LCompare} extends L to
 * attribute terms.
 */
package graft.internal.contracts.wlp;
