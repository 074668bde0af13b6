package org.permutiple.question;

import java.math.BigInteger;
import java.util.Optional;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Reason;

/**
 * One class of an answer, with those of its members that meet the question's conditions.
 *
 * @param conjugacyClass the reference, multiplier and β
 * @param size the number of such members
 * @param members them, by ascending multiplicand; they are found and verified as they are read
 * @param reason why there are none, if the size is 0
 */
public record ClassTable(
    ConjugacyClass conjugacyClass,
    BigInteger size,
    Iterable<Permutiple> members,
    Optional<Reason> reason) {}
