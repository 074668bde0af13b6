package org.permutiple.cli.verb;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.permutiple.model.columns.Side;
import org.permutiple.report.Format;
import org.permutiple.report.Notation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What a verb takes. Its help, the shell completion, the man page, question files, {@code batch}
 * and every refusal of an option read this one declaration.
 *
 * <p>A verb takes each option that it declares or mixes in, unless it is narrowed here.
 */
public final class Takes {
  private final Set<Format> formats;
  private final List<Predicate<OptionSpec>> refusals = new ArrayList<>();

  private Takes(Collection<Format> formats) {
    this.formats = new LinkedHashSet<>(formats);
    if (formats.stream().noneMatch(Format::isPage)) {
      without("--notation");
    }
  }

  /** A verb with these formats, of which the first is its default. */
  public static Takes formats(Format... formats) {
    return new Takes(List.of(formats));
  }

  /** A verb with the formats of a page, and these others. */
  public static Takes pagesAnd(Format... others) {
    Set<Format> all = EnumSet.allOf(Format.class);
    all.removeIf(format -> !format.isPage());
    Collections.addAll(all, others);
    return new Takes(all);
  }

  /** Of the options that a shared class declares, the verb takes only these. */
  public Takes only(Class<?> shared, String... names) {
    refusals.add(
        option ->
            option.userObject() instanceof Field field
                && field.getDeclaringClass() == shared
                && !List.of(names).contains(option.longestName()));
    return this;
  }

  /** The verb refuses these options. */
  public Takes without(String... names) {
    refusals.add(option -> List.of(names).contains(option.longestName()));
    return this;
  }

  /** The formats that the verb can write. The first is its default. */
  public Set<Format> formats() {
    return formats;
  }

  /** Hides from a parser's help all that the verb does not take. */
  void applyTo(CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      if (refusals.stream().anyMatch(refusal -> refusal.test(option))) {
        command.remove(option).addOption(option.toBuilder().hidden(true).build());
      } else if (option.longestName().equals("--format")) {
        List<String> names = formats.stream().map(Format::toString).toList();
        command.remove(option).addOption(option.toBuilder().completionCandidates(names).build());
      }
    }
  }

  /**
   * Whether an option that was hidden so has been given. It may still spell out its default, as
   * {@code --primitive=false} does; the rule for leading zeros has no one default.
   */
  static boolean isRefused(OptionSpec option) {
    Object value = option.getValue();
    boolean asksNothing =
        value == null
            || value == Side.MULTIPLICAND
            || value == Notation.USUAL
            || value.equals(List.of())
            || (value.equals(false) && !option.longestName().endsWith("leading-zeros"));
    return option.hidden() && !asksNothing;
  }
}
