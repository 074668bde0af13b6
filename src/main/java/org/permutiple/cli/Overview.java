package org.permutiple.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * The command with all its verbs: the source of the help, the man page and the shell completion.
 */
@Command(
    name = "permutiple",
    mixinStandardHelpOptions = true,
    description =
        "Finds, counts and explains numbers like 87912 = 4 * 21978, whose product is a"
            + " rearrangement of the number multiplied.",
    synopsisSubcommandLabel = "VERB",
    commandListHeading = "%nVerbs:%n",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      " 0:Answered.",
      " 1:The answer is no.",
      " 2:Bad input, or input past a limit.",
      " 3:Stopped before the answer was complete.",
      "70:A fault of the tool."
    },
    footer = {
      "%nExample:",
      "  permutiple classes -b 6 -n 2 --digits 43512 --empty",
      "%nEach verb has its own --help."
    })
public final class Manual {
  Manual() {}

  static CommandLine.Model.CommandSpec spec() {
    CommandLine all = new CommandLine(new Manual());
    Main.VERBS.forEach(name -> all.addSubcommand(Main.verb(name)));
    return all.getCommandSpec();
  }

  /** Writes the shell completion and the man page into a folder; the build calls this. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    CommandLine all = spec().commandLine();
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
    command
        .setUsageHelpWidth(72)
        .getUsageMessage(CommandLine.Help.Ansi.OFF)
        .lines()
        .forEach(
            line ->
                page.append("\\&")
                    .append(line.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq"))
                    .append('\n'));
    page.append(".fi\n");
  }
}
