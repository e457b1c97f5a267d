package graft.internal.interpreter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FlagsTest {
  private static final List<String> WORDS =
      List.of(
          "a",
          "b.graft",
          "-",
          "--",
          "",
          "7",
          "007",
          "-3",
          "99999999999",
          "true",
          "false",
          "\"q\"",
          "@f",
          "${user.home}",
          "a,b",
          "a=b",
          " x ",
          "--json=false",
          "--seed=1",
          "--js",
          "-qv");

  @Test
  void aPlainLineMeansWhatPicocliSays() {
    Random random = new Random(1);
    int plain = 0;
    for (int round = 0; round < 4000; round++) {
      String name = Dispatcher.COMMANDS.get(round % Dispatcher.COMMANDS.size());
      Subcommand quick = Dispatcher.command(name);
      List<String> args = line(quick.flags, random);
      if (quick.flags.readPlain(args)) {
        Subcommand full = Dispatcher.command(name);
        new PicocliParser(full).read(args);
        assertThat(values(quick.flags)).as("%s %s", name, args).isEqualTo(values(full.flags));
        plain++;
      }
    }
    assertThat(plain).isBetween(300, 3000);
  }

  private static List<String> line(Flags flags, Random random) {
    List<String> args = new ArrayList<>();
    for (int parts = random.nextInt(6); parts > 0; parts--) {
      Flag flag =
          random.nextBoolean() ? flags.options.get(random.nextInt(flags.options.size())) : null;
      if (flag != null) {
        args.add(flag.names.get(random.nextInt(flag.names.size())));
      }
      if (flag == null || flag.kind != Flag.Kind.TOGGLE) {
        args.add(WORDS.get(random.nextInt(WORDS.size())));
      }
    }
    return args;
  }

  private static List<Object> values(Flags flags) {
    List<Object> values = new ArrayList<>();
    flags.parameters.forEach(flag -> values.add(flag.all()));
    for (Flag flag : flags.options) {
      values.add(
          flag.kind == Flag.Kind.INT || flag.kind == Flag.Kind.LONG
              ? flag.all().stream().map(Long::valueOf).toList()
              : flag.all());
    }
    return values;
  }
}
