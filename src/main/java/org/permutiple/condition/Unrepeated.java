package org.permutiple.condition;

/** A condition that no permutiple meets which is a shorter one written several times. */
public interface Unrepeated {}
