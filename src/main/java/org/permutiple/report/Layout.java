package org.permutiple.report;

/**
 * How a format writes an {@link ItemReport}: what comes before its items, each item, and what comes
 * after.
 */
interface Layout {
  /** For a picture, which a report draws whole at its end. */
  Layout NONE =
      new Layout() {
        @Override
        public <T> void add(Report report, ItemReport<T> content, T item) {}
      };

  default void begin(Report report, ItemReport<?> content) {}

  <T> void add(Report report, ItemReport<T> content, T item);

  default void end(Report report, ItemReport<?> content, Ending ending) {
    if (!content.itemsAreAnswers()) {
      ending.stop().ifPresent(cause -> markStopped(report, cause));
    }
  }

  /** Says that the answer is not whole, where no field of the format does. */
  default void markStopped(Report report, String cause) {}

  /** The words of that mark, which must not look like cells. */
  static String stopped(String cause) {
    return "stopped: " + Phrases.ascii(cause).replace(',', ';');
  }
}
