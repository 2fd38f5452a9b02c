package org.flockwright.runtime.internal.machines;

import java.util.List;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.scene.Term;

/** The means over a flock that its guards read. They are taken before anyone decides, so that all read the same. */
final class Means {
    private final List<Term> terms;
    private final float[] values;

    /** One for each batch, so that the total does not depend on which worker took which. */
    private final double[] sums;

    private final int agents;

    Means(List<Term> allTerms, int agents) {
        this.agents = agents;
        terms = allTerms.stream()
                .filter(term -> term.operator() == Term.Operator.MEAN)
                .toList();
        values = new float[terms.size()];
        sums = new double[agents / Batch.CAPACITY + 1];
    }

    /** Each comes after the means within it. */
    List<Term> terms() {
        return terms;
    }

    Formula formulaOf(Term mean) {
        int index = terms.indexOf(mean);
        return (batch, i) -> values[index];
    }

    void addUp(Batch batch, Formula operand) {
        double sum = 0;
        for (int i = 0; i < batch.count; i++) {
            sum += operand.of(batch, i);
        }
        sums[batch.first / Batch.CAPACITY] = sum;
    }

    /** Completes a mean, once every batch has been added up. */
    void settle(int index) {
        double total = 0;
        for (double sum : sums) {
            total += sum;
        }
        values[index] = (float) (total / agents);
    }
}
