package org.permutiple.audit;

import java.util.List;
import java.util.Map;

/**
 * How a list was read.
 *
 * @param format the format it was taken for
 * @param leftAlone the columns or fields of which nothing was tested
 * @param passedOver how many comments, remarks and titles were not read
 * @param entries how many entries it had
 * @param stopped whether it says that it was cut short
 * @param unread the numerals that are part of no entry
 * @param notes what else its writer should know of how it was read
 */
public record Reading(
    ListFormat format,
    List<String> leftAlone,
    Map<String, Long> passedOver,
    long entries,
    boolean stopped,
    Unread unread,
    List<String> notes) {
  /**
   * Whether there was text, and none of it was an entry. An empty answer of ours is not such text.
   */
  public boolean isAllSkipped() {
    return entries == 0
        && (!passedOver.isEmpty() || (format == ListFormat.JSON && !leftAlone.isEmpty()));
  }
}
