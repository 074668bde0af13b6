package org.permutiple.question;

import java.util.List;

/**
 * Why an answer is true, in steps for a reader. Each step has been checked.
 *
 * @param rows the solutions that it reaches; none if there is none
 * @param setting what the reader must know first
 * @param steps the steps, in order
 * @param conclusion what they show
 * @param limited whether some of the working is left out. The conclusion then rests on a search
 */
public record Explanation(
    List<Solution> rows,
    List<String> setting,
    List<Step> steps,
    String conclusion,
    boolean limited) {
  /**
   * One step.
   *
   * @param kind what it does, as in JSON
   * @param depth how many suppositions or cases are open
   * @param rule the name of the model's rule that it uses, or an empty text
   * @param text it, in words
   * @param tables its tables, each as its headers and then its rows
   */
  public record Step(
      String kind, int depth, String rule, String text, List<List<List<String>>> tables) {}
}
