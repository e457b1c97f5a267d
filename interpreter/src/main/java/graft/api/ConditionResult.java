package graft.api;

/**
 * A condition that {@code wlp} or {@code translate} has computed.
 *
 * @param condition its text
 * @param report the same, as text or JSON
 */
public record ConditionResult(String condition, Report report) {}
