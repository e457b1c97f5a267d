/**
 * Graft as a library. Start at {@link graft.api.GraftFile}. Only this package is promised to stay
 * compatible; its enums may gain constants.
 *
 * <p>Every class is safe to use from several threads. A call does its work on threads of its own,
 * so the caller's stack may be small, and returns when they have ended. Interrupting the caller
 * stops the call as a {@link graft.api.Cancellation} does, and leaves the interrupt set.
 *
 * <p>A verdict is a result, never an exception. Bad input is a {@link graft.api.BadInputException}.
 * Nothing may be null unless it is marked {@code @Nullable}.
 */
package graft.api;
