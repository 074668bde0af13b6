package org.permutiple.cli.process;

import org.permutiple.math.BadInputException;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.report.Format;
import org.permutiple.run.parts.Scheduler;

/** Where searches run: on this machine, unless a cluster's entry point says otherwise. */
public interface Host {
  /** This machine. */
  Host LOCAL = new Host() {};

  /** What runs the parts of a search here. */
  default Scheduler scheduler() {
    return Scheduler.LOCAL;
  }

  /** Whether a list goes into a folder of ordered files, by {@link #list}. */
  default boolean listsToFolder() {
    return false;
  }

  /** Writes a list into a new folder. */
  default void list(Question question, Settings settings, Format format, String folder) {
    throw new BadInputException("only a cluster lists into a folder");
  }
}
