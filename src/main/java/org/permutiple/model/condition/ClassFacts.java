package org.permutiple.model.condition;

import java.io.Serializable;
import java.math.BigInteger;

/**
 * What a condition may ask of a whole class.
 *
 * @param size its number of members before any condition
 * @param order the order of its β
 * @param cycles the number of cycles of its β, fixed points included
 */
public record ClassFacts(BigInteger size, BigInteger order, int cycles) implements Serializable {}
