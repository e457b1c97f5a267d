package graft.internal.semantics.program;

import graft.internal.semantics.condition.Location;
import java.util.List;

/** A named command with its contracts. Programs call each other, but never in a cycle. */
public record Program(
    String name,
    List<Contract> requires,
    List<Contract> ensures,
    Command body,
    Location location) {}
