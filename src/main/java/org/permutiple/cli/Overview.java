package org.permutiple.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.permutiple.cli.process.Arguments;
import org.permutiple.cli.verb.Verb;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;

/** The command without a verb, which only shows its help or its version. */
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
      "%nExamples:",
      "  permutiple 'ABCDE x 4 = EDCBA'",
      "  permutiple 142857",
      "  permutiple classes -b 6 -n 2 --digits 43512 --empty",
      "%nEach verb has its own --help."
    })
final class Overview {
  private Overview() {}

  static CommandLine parser() {
    return Arguments.parser(new Overview());
  }

  /**
   * Shows what a command that runs no verb asks for: a verb's help, the version, or all the verbs.
   */
  static void showHelp(CommandLine parsed, PrintWriter out) {
    if (parsed.getCommand() instanceof Verb) {
      parsed.setCommandName("permutiple " + parsed.getCommandName()).usage(out, Ansi.OFF);
    } else if (parsed.isVersionHelpRequested()) {
      String version = Overview.class.getPackage().getImplementationVersion();
      out.println("permutiple " + Objects.requireNonNullElse(version, "(development)"));
    } else {
      withVerbs().usage(out, Ansi.OFF);
    }
  }

  static CommandLine withVerbs() {
    CommandLine all = parser();
    Main.VERBS.forEach(name -> all.addSubcommand(Main.verb(name).parser()));
    return all;
  }
}
