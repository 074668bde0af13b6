package org.permutiple.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.permutiple.cli.process.Exit;
import org.permutiple.cli.process.Host;
import org.permutiple.cli.process.Signal;
import org.permutiple.cli.process.Terminal;

/** Runs a few small commands, so that the launcher can archive the classes they load. */
public final class ArchivedCommands {
  private static final List<String> COMMANDS =
      List.of(
          "classes -b 6 -n 2 --digits 43512 --empty",
          "classes -b 6 -n 2 --digits 43512 --format json",
          "count -b 9 -n 5 --pandigital --engine classes",
          "count -b 9 -n 5 --pandigital --engine merge --format plain",
          "count -n 2 --length 4..9 --engine classes --leading-zeros --format csv",
          "count -b 9 -n 5 --pandigital --engine join",
          "count -b 12 -n 5 --pandigital",
          "count --sigma reverse --length 30",
          "count -n 7 --length 9 --where q[0]!=0 --to 812345678 --divisible-by 3",
          "count -n 2 --length 12 --where sum(q)=54",
          "count -n 2 --length 14 --without 3",
          "smallest -n 3 --length 14 --pattern *7 --where forall(j\tin\t0..L-1)(q[j]!=p[j])",
          "list -b 8 -n 2 --pandigital --format plain",
          "find -n 5 --digits 714285142857",
          "smallest -n 3/2 --sigma psi^-2 --by product",
          "count --any-multiplier --leading-zeros --sigma reverse --length 6",
          "list -b 12 -n 5 --pandigital --format plain --limit 1000",
          "list -n 2 --to 200000 --engine backtrack",
          "find -b 6 -n 2 --digits 43512 --beta (4,0,1,3)",
          "find -n 4 --length 5 --sigma reverse",
          "smallest -n 2..6 --together",
          "smallest -n 2 -b 3..9 --format bfile",
          "check 87912=4*21978",
          "derive 87912",
          "families -n 2 --length 3",
          "families -n 2 --length 2..4 --summary",
          "families -n 2 --length 4 -b 1000000 --format json",
          "explain -n 2 --without 1",
          "identities -n 2",
          "explain ABCDEx4=EDCBA",
          "explain 1ABCDE*3=ABCDE1 --format json",
          "explain -n 4 --digits 87912",
          "classes -n 7 --pandigital --summary",
          "list -n 4 --length 5",
          "count --help");

  private ArchivedCommands() {}

  /** Ends with the exit code of the worst command. */
  public static void main(String[] args) {
    Signal signal = Signal.watch();
    Terminal silent =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            System.err,
            signal,
            Host.LOCAL);
    int worst =
        COMMANDS.stream()
            .mapToInt(command -> Main.run(silent, command.split(" ")))
            .max()
            .orElseThrow();
    signal.exit(worst > Exit.NO ? worst : Exit.ANSWERED);
  }
}
