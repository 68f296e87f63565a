package org.ossbba.expressions.tree;

/** What a {@link Node} does with its operands. The last six are conditions, whose value is 1 or 0. */
public enum Operator {
    /** A quadratic function of the variables, with no operands. */
    LEAF,
    /** With a weight for each operand. */
    SUM,
    PRODUCT,
    QUOTIENT,
    /** Of a base and an exponent. */
    POWER,
    ABS,
    MAX,
    /** A condition and two branches, of which only the one that is taken need have a value. */
    IF,
    /** Any other function. It can be rewritten only where its operands are constant. */
    FUNCTION,
    /** Its operand is at most 0. */
    AT_MOST,
    BELOW,
    ZERO,
    NOT,
    /** As in Java, operands after the one that decides need have no value. */
    AND,
    OR
}
