package org.ossbba.outcome.simplices;

/** A point λ of the outcome space with μ(λ), the least of f₀(x) - 2λ'Cx over the feasible set. */
public final class Vertex {
    final double[] lambda;
    /** A safe bound on μ(λ). */
    public final double mu;
    /** The objective φ at the point that attains it. */
    public final double value;

    Vertex(double[] lambda, double mu, double value) {
        this.lambda = lambda;
        this.mu = mu;
        this.value = value;
    }

    public double squaredDistanceTo(Vertex other) {
        double sum = 0;
        for (int k = 0; k < lambda.length; k++) {
            sum += (lambda[k] - other.lambda[k]) * (lambda[k] - other.lambda[k]);
        }
        return sum;
    }
}
