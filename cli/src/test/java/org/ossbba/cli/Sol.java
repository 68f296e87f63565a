package org.ossbba.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * A .sol file, read by the strictest rules of AMPL and JuMP together.
 *
 * @param message the lines stripped and joined with nothing between, as JuMP shows them
 * @param suffixes the values on the problem by name, and those on variables by name and index
 */
record Sol(
        String message,
        List<Integer> options,
        List<Double> duals,
        List<Double> primals,
        int code,
        Map<String, Double> suffixes) {
    static Sol read(Path file) throws IOException {
        Iterator<String> lines = Files.readAllLines(file).iterator();
        StringBuilder message = new StringBuilder();
        for (String line = lines.next(); !line.isEmpty(); line = lines.next()) {
            assertTrue(!line.startsWith("Options"), "JuMP would end the message here");
            message.append(line.strip());
        }
        assertEquals("Options", lines.next());
        List<Integer> options = new ArrayList<>();
        for (int left = Integer.parseInt(lines.next()); left > 0; left--) {
            options.add(Integer.parseInt(lines.next()));
        }
        int duals = allOrNone(lines);
        int primals = allOrNone(lines);
        List<Double> values = new ArrayList<>();
        while (values.size() < duals + primals) {
            values.add(Double.parseDouble(lines.next()));
            assertTrue(Double.isFinite(values.get(values.size() - 1)), "AMPL refuses values that are not finite");
        }
        String result = lines.next();
        assertTrue(result.matches("objno 0 [0-5]?[0-9]?[0-9]"), result);
        Map<String, Double> suffixes = new HashMap<>();
        while (lines.hasNext()) {
            String heading = lines.next();
            String name = lines.next();
            if (heading.equals("suffix 4 " + primals + " " + (name.length() + 1) + " 0 0")) {
                for (int j = 0; j < primals; j++) {
                    String[] entry = lines.next().split(" ", -1);
                    suffixes.put(name + " " + entry[0], Double.parseDouble(entry[1]));
                }
            } else {
                assertTrue(heading.matches("suffix [67] 1 " + (name.length() + 1) + " 0 0"), heading);
                suffixes.put(name, Double.parseDouble(lines.next().substring("0 ".length())));
            }
        }
        return new Sol(
                message.toString(),
                options,
                values.subList(0, duals),
                values.subList(duals, values.size()),
                Integer.parseInt(result.substring("objno 0 ".length())),
                suffixes);
    }

    private static int allOrNone(Iterator<String> lines) {
        int all = Integer.parseInt(lines.next());
        int sent = Integer.parseInt(lines.next());
        assertTrue(sent == 0 || sent == all);
        return sent;
    }
}
