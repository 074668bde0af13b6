package org.permutiple.model.condition;

/** A condition that takes a simpler form once the length, or the class, is known. */
public interface Specialized extends Condition {}
