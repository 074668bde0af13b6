package org.permutiple.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine;

/** Writes the shell completion and the man page from the verbs' own help. The build runs it. */
public final class ManualFiles {
  private ManualFiles() {}

  /** Writes both into the folder named. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    CommandLine all = Overview.withVerbs();
    Files.writeString(
        folder.resolve("permutiple.bash"), picocli.AutoComplete.bash("permutiple", all));
    StringBuilder page = new StringBuilder(".TH PERMUTIPLE 1\n.SH NAME\n");
    page.append("permutiple \\- numbers that are multiples of a rearrangement of their digits\n");
    section(page, "DESCRIPTION", all);
    all.getSubcommands()
        .forEach((name, verb) -> section(page, name.toUpperCase(Locale.ROOT), verb));
    page.append(".SH ENVIRONMENT\n.TP\nPERMUTIPLE_OPTS\nOptions for Java, such as \\-Xmx8g.\n");
    Files.writeString(folder.resolve("permutiple.1"), page);
  }

  private static void section(StringBuilder page, String title, CommandLine command) {
    page.append(".SH ").append(title).append("\n.nf\n");
    for (String line :
        command.setUsageHelpWidth(72).getUsageMessage(CommandLine.Help.Ansi.OFF).lines().toList()) {
      page.append("\\&")
          .append(line.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq"))
          .append('\n');
    }
    page.append(".fi\n");
  }
}
