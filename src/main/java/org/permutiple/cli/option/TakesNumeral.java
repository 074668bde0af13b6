package org.permutiple.cli.option;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an option whose value is a row of digits, and no quantity. In a question file its 43512_6
 * is a numeral in base 6, where TOML would read 435126.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface TakesNumeral {}
