package org.ossbba.engine.store;

import java.io.IOException;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Sense;
import org.ossbba.spi.Variable;

/** A model's numbers exactly as written. Names and start values are left out, since they do not change what it is. */
public final class ModelBytes {
    private ModelBytes() {}

    public static void write(Model model, Encoder out) throws IOException {
        out.writeInt(model.variables().size());
        for (Variable variable : model.variables()) {
            out.writeBoolean(variable.isInteger());
            out.writeDouble(variable.lower() + 0.0);
            out.writeDouble(variable.upper() + 0.0);
        }
        out.writeInt(model.rows().size());
        for (Row row : model.rows()) {
            out.writeDouble(row.lower() + 0.0);
            write(row.body().asWritten(), out);
            out.writeDouble(row.upper() + 0.0);
        }
        out.writeBoolean(model.sense() == Sense.MAXIMISE);
        write(model.objective().asWritten(), out);
    }

    private static void write(Quadratic function, Encoder out) throws IOException {
        write(function.linear(), out);
        out.writeInt(function.size());
        for (int k = 0; k < function.size(); k++) {
            out.writeDouble(function.coefficient(k));
            out.writeInt(function.first(k));
            out.writeInt(function.second(k));
        }
        out.writeInt(function.products().size());
        for (Product product : function.products()) {
            out.writeDouble(product.coefficient());
            write(product.left(), out);
            write(product.right(), out);
        }
    }

    static void write(Linear function, Encoder out) throws IOException {
        out.writeDouble(function.constant() + 0.0);
        out.writeInt(function.size());
        for (int k = 0; k < function.size(); k++) {
            out.writeDouble(function.coefficient(k));
            out.writeInt(function.variable(k));
        }
    }

    public static Model read(Decoder in) throws IOException {
        Model.Builder model = Model.builder();
        for (int j = 0, count = in.readCount(); j < count; j++) {
            if (in.readBoolean()) {
                model.integer("x" + j, in.readDouble(), in.readDouble());
            } else {
                model.variable("x" + j, in.readDouble(), in.readDouble());
            }
        }
        for (int i = 0, count = in.readCount(); i < count; i++) {
            model.between("c" + i, in.readDouble(), quadratic(in), in.readDouble());
        }
        return model.objective(in.readBoolean() ? Sense.MAXIMISE : Sense.MINIMISE, quadratic(in))
                .build();
    }

    private static Quadratic quadratic(Decoder in) throws IOException {
        Quadratic.Builder sum = Quadratic.builder().add(1, linear(in));
        for (int left = in.readCount(); left > 0; left--) {
            sum.add(in.readDouble(), in.readInt(), in.readInt());
        }
        for (int left = in.readCount(); left > 0; left--) {
            sum.add(in.readDouble(), linear(in), linear(in));
        }
        return sum.build();
    }

    private static Linear linear(Decoder in) throws IOException {
        Linear.Builder sum = Linear.builder().constant(in.readDouble());
        for (int left = in.readCount(); left > 0; left--) {
            sum.add(in.readDouble(), in.readInt());
        }
        return sum.build();
    }
}
