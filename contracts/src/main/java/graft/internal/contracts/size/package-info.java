/**
 * Bounds the size and depth of computed conditions, which can grow exponentially. A caller gives
 * {@code SizeLimits}; a construction counts on a {@code SizeMeter}, which throws {@code TooLarge}.
 */
package graft.internal.contracts.size;
