package org.ossbba.spi.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    private final Decimals decimals = new Decimals();

    private void check(String text) {
        assertEquals(Double.parseDouble(text), decimals.parse((text + " ").getBytes(StandardCharsets.UTF_8), 0), text);
        assertEquals(text.length(), decimals.end(), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-0",
                "+1",
                ".5",
                "5.",
                "1E3",
                "1e+22",
                "1e23",
                "0e999",
                "1e999",
                "1e-999",
                "4.9e-324",
                "2.2250738585072011e-308",
                "2.2250738585072014e-308",
                "1.7976931348623157e308",
                "1.7976931348623159e308",
                "9007199254740993",
                "9007199254740995",
                "9999999999999999999",
                "18446744073709551616",
                "0.99999999999999999",
                "0.000000000000000000000012345678901234567",
                "1e99999999999999999999",
                "00000000000000000000000001"
            })
    void hardCases(String text) {
        check(text);
    }

    @Test
    void randomNumbersRoundAsInTheJdk() {
        Random random = new Random(1);
        for (int k = 0; k < 150_000; k++) {
            check(Double.toString(random.nextGaussian() * Math.pow(10, random.nextInt(12) - 8)));
            check(Long.toUnsignedString(random.nextLong() >>> random.nextInt(64)) + "e" + (random.nextInt(700) - 360));
        }
    }

    @Test
    void numbersAtAndBesideTiesRoundAsInTheJdk() {
        Random random = new Random(2);
        for (int k = 0; k < 30_000; k++) {
            double value = Math.scalb(
                    1 + random.nextDouble(), k % 2 == 0 ? 48 + random.nextInt(15) : random.nextInt(200) - 100);
            BigDecimal tie = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            BigDecimal near = tie.round(new MathContext(19));
            for (BigDecimal each : List.of(tie, near, near.add(near.ulp()), near.subtract(near.ulp()))) {
                check(each.toString());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Inf,Infinity,3",
        "-inf,-Infinity,4",
        "+INFINITY,Infinity,9",
        "NaN,NaN,3",
        "1e,1,1",
        "1e+,1,1",
        "-,NaN,0",
        ".,NaN,0",
        "in,NaN,0"
    })
    void wordsAndFragmentsAsInC(String text, double value, int length) {
        assertEquals(value, decimals.parse((text + " ").getBytes(StandardCharsets.UTF_8), 0));
        assertEquals(length, decimals.end());
    }
}
