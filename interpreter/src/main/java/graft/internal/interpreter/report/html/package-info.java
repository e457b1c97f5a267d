/**
 * An answer as one self-contained page with pictures. Start at {@link
 * graft.internal.interpreter.report.html.Page}. All of the users' text passes through {@code Html}
 * or {@code draw}, which escape it.
 */
package graft.internal.interpreter.report.html;
