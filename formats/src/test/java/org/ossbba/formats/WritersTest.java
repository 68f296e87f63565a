package org.ossbba.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.expressions.Formula;
import org.ossbba.expressions.ModelReader;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Variable;

class WritersTest {
    @TempDir
    Path folder;

    private AlgebraicModel converted(AlgebraicModel model, String name) throws IOException {
        Path file = folder.resolve(name);
        ModelWriter.write(model, file);
        ModelReader.Reading read = ModelReader.find(file).orElseThrow().read(file);
        assertEquals(List.of(), read.warnings());
        return read.model();
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.lp", "m.mps", "M.LP.gz", "m.qps.gz"})
    void aWrittenFileHoldsTheSameModel(String name) throws IOException {
        AlgebraicModel model = Texts.read("lp", Texts.LP.replace("größe", "y").replace("-1 <= x - y", "0.1 x - y"))
                .model();
        assertEquals(Texts.show(model), Texts.show(converted(model, name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.lp", "m.mps"})
    void awkwardNamesStayDistinctAndARangeBecomesTwoRows(String name) throws IOException {
        AlgebraicModel.Builder model = AlgebraicModel.builder();
        List<Variable> all = Stream.of("a b", "a_b", "a_b", "", "end", "1x", "*", "x\nEnd", "inf")
                .map(each -> model.variable(each, -3, -1))
                .toList();
        model.between("a: b", -20, Formula.of(Linear.sum(all).plus(1)), -10);
        Model read = converted(model.build(), name).asQuadratic().orElseThrow();
        assertEquals(all.size(), read.variables().size());
        assertTrue(read.variables().stream().allMatch(x -> x.lower() == -3 && x.upper() == -1));
        assertEquals(
                List.of(-21.0, -11.0),
                List.of(read.rows().get(0).lower(), read.rows().get(1).upper()));
    }

    @Test
    void aSolutionOfTheFirstFormatOpens() throws IOException {
        AlgebraicModel.Builder model = AlgebraicModel.builder();
        List<Variable> all =
                Stream.of("a b", "#1", "x", "x", "left out").map(model::binary).toList();
        Path file = Files.writeString(
                folder.resolve("start"), "# Objective value = 3\r\na b 1\n#1\t0.25\n\nx -1.0E-7\nx 2");
        assertEquals(
                Map.of(all.get(0), 1.0, all.get(1), 0.25, all.get(2), -1e-7, all.get(3), 2.0),
                SolutionFile.read(file, all));
        Files.writeString(file, "x 1\ny 2\n");
        String message = assertThrows(IOException.class, () -> SolutionFile.read(file, all))
                .getMessage();
        assertTrue(message.endsWith("line 2: the model has no variable \"y\""), message);
    }
}
