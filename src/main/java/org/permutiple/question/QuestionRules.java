package org.permutiple.question;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;

/** Refuses, by name, the questions that mean nothing and those past a limit. */
final class QuestionRules {
  private final Question question;
  private final Conditions conditions;
  private final int leastBase;
  private final int greatestBase;

  QuestionRules(Question question) {
    this.question = question;
    this.conditions = question.conditions;
    this.leastBase = Collections.min(question.bases);
    this.greatestBase = Collections.max(question.bases);
  }

  void check() {
    checkBasesAndMultipliers();
    checkCombinations();
    checkDigits();
    checkLengths();
    if (question.isJoint()) {
      checkQuorum();
    }
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new BadInputException(message);
    }
  }

  private void checkBasesAndMultipliers() {
    refuseIf(
        leastBase < 3, "base " + leastBase + " has no multiplier with 1 < n < b; use 3 or more");
    Limits.require("the base", greatestBase, Limits.BASE);
    if (!question.multipliers.isEmpty()) {
      int least = Collections.min(question.multipliers);
      refuseIf(least < 2, "the multiplier must be at least 2, not " + least);
      refuseIf(
          least >= greatestBase,
          "multiplier " + least + " is not below base " + greatestBase + "; choose 1 < n < b");
    }
  }

  private void checkCombinations() {
    refuseIf(
        question.pandigital && !question.digits.isEmpty(),
        "--digits cannot go with --pandigital; choose one");
    refuseIf(
        question.beta != null && !question.hasGivenDigits(),
        "--beta refers to given digits; add --digits or --pandigital, or use --sigma");
    String quorum = question.quorum.option();
    refuseIf(
        question.isJoint() && question.beta != null,
        "--beta cannot go with " + quorum + ": a base permutation belongs to one multiplier");
    refuseIf(
        question.isJoint() && !conditions.carries().isEmpty(),
        "--carries cannot go with " + quorum + ": carries belong to one multiplier");
    refuseIf(conditions.divisor() < 1, "--divisible-by must be at least 1");
    Limits.require("--divisible-by", conditions.divisor(), Limits.DIVISOR);
  }

  private void checkDigits() {
    // A base that the sweep skips need not hold the digits.
    int base = question.cases().iterator().hasNext() ? usedBase() : greatestBase;
    checkNumeral("--digits", question.digits, base);
    checkNumeral("--from", conditions.from(), base);
    checkNumeral("--to", conditions.to(), base);
    checkNumeral(
        "--pattern", conditions.pattern().stream().filter(d -> d != Question.ANY).toList(), base);
    if (!conditions.from().isEmpty() && !conditions.to().isEmpty()) {
      refuseIf(
          Numeral.of(base, conditions.from()).compareTo(Numeral.of(base, conditions.to())) > 0,
          "--from is greater than --to; swap them");
    }
    List<Integer> carries = conditions.carries();
    if (!carries.isEmpty()) {
      refuseIf(Collections.min(carries) < 0, "--carries cannot be negative");
      refuseIf(
          carries.get(carries.size() - 1) != 0,
          "--carries are written c_k … c_0, and c_0 is always 0; end them with 0");
    }
  }

  private int usedBase() {
    int multiplier = question.multipliers.isEmpty() ? 2 : Collections.min(question.multipliers);
    return question.bases.stream().filter(b -> b > multiplier).min(Integer::compare).orElseThrow();
  }

  private static void checkNumeral(String option, List<Integer> digits, int base) {
    Limits.require("the length of " + option, digits.size(), Limits.DIGITS);
    for (int digit : digits) {
      if (digit < 0 || digit >= base) {
        throw new BadInputException(
            option
                + ": digit "
                + digit
                + " is outside base "
                + base
                + ", whose digits are 0 to "
                + (base - 1));
      }
    }
  }

  private void checkLengths() {
    Map<String, Integer> stated = new LinkedHashMap<>();
    if (question.pandigital) {
      stated.put("--pandigital", usedBase());
      stated.put("--pandigital in base " + greatestBase, greatestBase);
    }
    stated.put("--digits", question.digits.size());
    stated.put("--pattern", conditions.pattern().size());
    stated.put("--carries", conditions.carries().size());
    stated.values().removeIf(length -> length == 0);
    if (!question.lengths.isEmpty()) {
      int shortest = Collections.min(question.lengths);
      refuseIf(shortest < 1, "--length must be at least 1");
      stated.put("--length", shortest);
      stated.put("the longest --length", Collections.max(question.lengths));
    }
    int ownSweep = question.pandigital || !question.lengths.isEmpty() ? 2 : 0;
    Map.Entry<String, Integer> first = null;
    for (Map.Entry<String, Integer> entry : stated.entrySet()) {
      first = first == null ? entry : first;
      refuseIf(
          stated.size() > ownSweep && !entry.getValue().equals(first.getValue()),
          first.getKey()
              + " has "
              + first.getValue()
              + " digits, but "
              + entry.getKey()
              + " has "
              + entry.getValue()
              + "; make them agree");
      checkLength(entry.getValue());
      checkRule("--beta", question.beta, entry.getValue());
      checkRule("--sigma", question.sigma, entry.getValue());
    }
    if (stated.isEmpty()) {
      checkLength(Math.max(conditions.from().size(), conditions.to().size()));
      if (question.sigma != null) {
        checkLength(question.sigma.leastLength());
        checkRule("--sigma", question.sigma, question.sigma.leastLength());
      }
    }
  }

  private void checkLength(int length) {
    if (question.hasGivenDigits()) {
      Limits.require("the length", length, Limits.DIGITS);
    } else {
      Limits.require("the length of a search without given digits", length, Limits.OPEN_DIGITS);
    }
  }

  private static void checkRule(String option, @Nullable PermutationRule rule, int length) {
    try {
      if (rule != null) {
        rule.at(length);
      }
    } catch (BadInputException e) {
      throw new BadInputException(option + ": " + e.getMessage());
    }
  }

  private void checkQuorum() {
    Quorum quorum = question.quorum;
    List<Integer> multipliers = question.multipliers(greatestBase);
    int needed = quorum.least(multipliers.size());
    refuseIf(needed < 1, quorum.option() + " asks for no multiplier; use 1 or more");
    refuseIf(
        needed > multipliers.size(),
        quorum.option()
            + " asks for more than the "
            + multipliers.size()
            + " multipliers there are");
    refuseIf(
        !question.cases().iterator().hasNext(),
        quorum.option() + " needs every multiplier to be below the base, " + greatestBase);
    BigInteger sets = BigInteger.ONE;
    for (int k = 0; k < Math.min(needed, multipliers.size() - needed); k++) {
      sets =
          sets.multiply(BigInteger.valueOf(multipliers.size() - k))
              .divide(BigInteger.valueOf(k + 1));
      refuseIf(
          sets.longValue() > Limits.MULTIPLIER_SETS,
          quorum.option()
              + " chooses among more sets of multipliers than the limit of "
              + Limits.MULTIPLIER_SETS
              + "; name fewer with -n");
    }
    if (needed > 1) {
      long sum = multipliers.stream().skip(multipliers.size() - needed).mapToLong(n -> n).sum();
      Limits.require(
          "the base × the sum of the joint multipliers", sum * greatestBase, Limits.JOINT_COLUMNS);
    }
  }
}
