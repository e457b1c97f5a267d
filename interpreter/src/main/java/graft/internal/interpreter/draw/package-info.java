/**
 * Draws graphs, rules and conditions as SVG. Start at {@link
 * graft.internal.interpreter.draw.Pictures}. Nodes are placed by ELK's layered algorithm, after
 * Sugiyama, Tagawa and Toda (1981).
 */
package graft.internal.interpreter.draw;
