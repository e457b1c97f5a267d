/**
 * The formats that are lines of fields: edge lists in CSV (RFC 4180) and TSV, adjacency lists and
 * matrices, Matrix Market, Pajek and DIMACS. Each reader fills a {@code TableGraph}. Start at
 * {@code DimacsReader}, the shortest, or at {@code CsvReader}.
 */
package graft.internal.interpreter.formats.table;
