package graft.internal.semantics.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of atoms. An atom and the list of just that atom are the same label. */
public record Label(List<Atom> atoms) implements Comparable<Label> {
  public static final Label BLANK = new Label(List.of());

  public Label {
    atoms = List.copyOf(atoms);
  }

  public static Label of(long value) {
    return new Label(List.of(new Atom.Int(value)));
  }

  public static Label of(String value) {
    return new Label(List.of(new Atom.Text(value)));
  }

  public boolean isInteger() {
    return atoms.size() == 1 && atoms.get(0) instanceof Atom.Int;
  }

  /** The value of a label that {@link #isInteger}. */
  public long integer() {
    return ((Atom.Int) atoms.get(0)).value();
  }

  /** The string, if the label is just one. */
  public @Nullable String text() {
    return atoms.size() == 1 && atoms.get(0) instanceof Atom.Text text ? text.value() : null;
  }

  public boolean isBlank() {
    return atoms.isEmpty();
  }

  @Override
  public int compareTo(Label other) {
    int shared = Math.min(atoms.size(), other.atoms.size());
    for (int i = 0; i < shared; i++) {
      int order = atoms.get(i).compareTo(other.atoms.get(i));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(atoms.size(), other.atoms.size());
  }

  // Written out because a record's own methods cost tens of milliseconds to link at start-up.
  @Override
  public boolean equals(Object other) {
    return other instanceof Label label && compareTo(label) == 0;
  }

  /** Depends on the atoms alone, so it is the same in every process. */
  @Override
  public int hashCode() {
    int hash = 0;
    for (Atom atom : atoms) {
      int part =
          atom instanceof Atom.Int i
              ? Long.hashCode(i.value())
              : ((Atom.Text) atom).value().hashCode();
      hash = hash * 0x01000193 + part + 1;
    }
    return hash;
  }
}
