/**
 * GP 2 programs, parsed by recursive descent and lowered to Graft's rules and commands. Start at
 * {@code Gp2}. {@code RuleLowering} turns a rule schema into one rule without variables.
 */
package graft.internal.interpreter.gp2;
