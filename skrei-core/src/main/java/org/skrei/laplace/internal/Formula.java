package org.skrei.laplace.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A joint negative log likelihood J(θ, u) while it is being written: a sum of {@link Expression}s. */
public final class Formula {
    /** The part of a formula written up to some point, which uses only the first so many states. */
    public record Prefix(int states, int nodes, int terms) {}

    private static final double HALF_LOG_TWO_PI = Math.log(2 * Math.PI) / 2;

    private final int parameters;
    private final int states;
    private final List<Univariate> functions = new ArrayList<>();
    private final List<Expression> arguments = new ArrayList<>();
    private final List<Expression> terms = new ArrayList<>();
    private final BitSet onStates = new BitSet();
    private final Map<Long, Integer> products = new HashMap<>();
    private final Expression zero = Expression.of(this, Tape.ONE, 0);
    private final int[] firstLinked;
    private int termCount;

    public Formula(int parameters, int states) {
        this.parameters = parameters;
        this.states = states;
        this.firstLinked = new int[states];
        Arrays.setAll(firstLinked, i -> i);
        onStates.set(1 + parameters, 1 + parameters + states);
    }

    public Expression constant(double value) {
        return value == 0 ? zero : Expression.of(this, Tape.ONE, value);
    }

    public Expression parameter(int index) {
        return Expression.of(this, 1 + index, 1);
    }

    public Expression state(int index) {
        return Expression.of(this, 1 + parameters + index, 1);
    }

    /** Adds a term to J. */
    public void add(Expression term) {
        Expression plain = term;
        for (int coefficient : term.coefficients) {
            plain = coefficient == Tape.ONE ? plain : plain.shared();
        }
        terms.add(plain);
        termCount += plain.sources.length;
    }

    /** Adds the normal density z²/2 + ln σ + ½ ln 2π of a residual z that is already divided by σ. */
    public void addNormal(Expression standardised, Expression logSd) {
        add(standardised.halfSquare().plus(logSd).plus(HALF_LOG_TWO_PI));
    }

    /** Asks for the covariances among the states {@code from} to {@code to} − 1, even if no term links them. */
    public void link(int from, int to) {
        for (int i = from; i < to; i++) {
            firstLinked[i] = Math.min(firstLinked[i], from);
        }
    }

    /** Gives an expression a number by which a {@link Point} returns its value. */
    public int output(Expression expression) {
        return node(Elementary.IDENTITY, expression);
    }

    /** What has been written so far. It must use no state from {@code statesUsed} on. */
    public Prefix prefix(int statesUsed) {
        return new Prefix(statesUsed, 1 + parameters + states + functions.size(), termCount);
    }

    public Tape compile() {
        return new Tape(parameters, firstLinked.clone(), functions, arguments, terms, termCount);
    }

    int node(Univariate function, Expression argument) {
        int node = 1 + parameters + states + functions.size();
        functions.add(function);
        arguments.add(argument);
        for (int source : argument.sources) {
            if (onStates.get(source)) {
                onStates.set(node);
                break;
            }
        }
        return node;
    }

    boolean dependsOnStates(int node) {
        return onStates.get(node);
    }

    /** The node of the product of two nodes that depend on no state. */
    int product(int first, int second) {
        if (first == Tape.ONE || second == Tape.ONE) {
            return first == Tape.ONE ? second : first;
        }
        long key = ((long) first << 31) + second;
        Integer known = products.get(key);
        if (known == null) {
            known = output(Expression.of(this, first, 1).times(Expression.of(this, second, 1)));
            products.put(key, known);
        }
        return known;
    }
}
