package org.ossbba.spatial.relaxation;

/** The product of the distances to two bounds is not negative: a McCormick inequality, a secant or an end tangent. */
public record McCormick(int first, boolean firstUpper, int second, boolean secondUpper) implements Cut {
    @Override
    public void write(CutBuffer buffer) {
        buffer.addProduct(
                firstUpper == secondUpper ? 1 : -1,
                first,
                buffer.end(first, firstUpper),
                second,
                buffer.end(second, secondUpper));
    }
}
