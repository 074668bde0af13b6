package org.permutiple.model.condition;

/** A condition that no permutiple meets which is a shorter one written several times. */
public interface Unrepeated {}
