package org.skrei.laplace.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A finished {@link Formula}, in flat arrays that threads may share. The nodes are the constant 1, the parameters, the
 * states and then the operations, each after its inputs. Operation n is
 *
 * <pre>y[n] = φ(x[n]),   x[n] = Σ w[e] · y[source e],   w[e] = factor e · y[coefficient e]</pre>
 *
 * summed over its edges e. Its support is the states that it depends on; ∇x[n] has one entry for each of them.
 */
public final class Tape {
    static final int ONE = 0;

    final int parameters;
    final int states;
    final int firstState;
    final int firstOperation;
    final int nodes;
    final Univariate[] functions;

    final int[] edgeStart;
    final int[] source;
    final int[] coefficient;
    final double[] factor;

    final int[] termNode;
    final double[] termFactor;

    final int[] supportStart;
    final int[] support;

    /** The chain rule, entry by entry: link l adds entry {@code from} of a source's ∇x to entry {@code to}. */
    final int[] linkStart;

    final int[] linkEdge;
    final int[] linkFrom;
    final int[] linkTo;

    /** For each row of the Hessian in the states, its first column that may differ from zero. */
    final int[] firstColumn;

    /** The nodes of {@link Elementary#NEGATIVE_PART}. */
    final int[] corners;

    Tape(
            int parameters,
            int[] firstColumn,
            List<Univariate> operations,
            List<Expression> arguments,
            List<Expression> terms,
            int termCount) {
        this.parameters = parameters;
        this.firstColumn = firstColumn;
        states = firstColumn.length;
        firstState = 1 + parameters;
        firstOperation = firstState + states;
        nodes = firstOperation + operations.size();
        functions = operations.toArray(new Univariate[0]);
        corners = IntStream.range(firstOperation, nodes)
                .filter(n -> functions[n - firstOperation] == Elementary.NEGATIVE_PART)
                .toArray();

        edgeStart = new int[nodes + 1];
        for (int n = firstOperation; n < nodes; n++) {
            edgeStart[n + 1] = edgeStart[n] + arguments.get(n - firstOperation).sources.length;
        }
        source = new int[edgeStart[nodes]];
        coefficient = new int[source.length];
        factor = new double[source.length];
        supportStart = new int[nodes + 1];
        linkStart = new int[nodes + 1];
        int[] found = new int[states + source.length];
        for (int i = 0; i < states; i++) {
            found[i] = i;
            supportStart[firstState + i + 1] = i + 1;
        }
        int[] seenBy = new int[states];
        for (int n = firstOperation; n < nodes; n++) {
            found = copyOperation(n, arguments.get(n - firstOperation), found, seenBy);
        }
        support = Arrays.copyOf(found, supportStart[nodes]);

        linkEdge = new int[linkStart[nodes]];
        linkFrom = new int[linkEdge.length];
        linkTo = new int[linkEdge.length];
        int[] entryOfState = new int[states];
        for (int n = firstOperation; n < nodes; n++) {
            link(n, entryOfState);
        }

        termNode = new int[termCount];
        termFactor = new double[termCount];
        int at = 0;
        for (Expression term : terms) {
            System.arraycopy(term.sources, 0, termNode, at, term.sources.length);
            System.arraycopy(term.factors, 0, termFactor, at, term.sources.length);
            at += term.sources.length;
        }
    }

    /** For each parameter, whether the formula holds it at all. */
    public boolean[] usedParameters() {
        boolean[] used = new boolean[nodes];
        for (int node : termNode) {
            used[node] = true;
        }
        for (int n = nodes - 1; n >= firstOperation; n--) {
            for (int e = edgeStart[n]; used[n] && e < edgeStart[n + 1]; e++) {
                used[source[e]] = true;
                used[coefficient[e]] = true;
            }
        }
        return Arrays.copyOfRange(used, 1, firstState);
    }

    /** Whether an operation adds no curvature to the determinant. */
    boolean isStraight(int n) {
        Univariate function = functions[n - firstOperation];
        return function == Elementary.IDENTITY || function == Elementary.NEGATIVE_PART;
    }

    /** Copies the edges of a node and appends its support to {@code found}, or to a longer copy of that. */
    private int[] copyOperation(int n, Expression argument, int[] found, int[] seenBy) {
        int links = 0;
        for (int k = 0; k < argument.sources.length; k++) {
            int from = argument.sources[k];
            source[edgeStart[n] + k] = from;
            coefficient[edgeStart[n] + k] = argument.coefficients[k];
            factor[edgeStart[n] + k] = argument.factors[k];
            links += supportStart[from + 1] - supportStart[from];
        }
        linkStart[n + 1] = linkStart[n] + links;
        int end = supportStart[n];
        int[] room = end + links <= found.length ? found : Arrays.copyOf(found, 2 * (end + links));
        for (int from : argument.sources) {
            for (int k = supportStart[from]; k < supportStart[from + 1]; k++) {
                if (seenBy[room[k]] != n) {
                    seenBy[room[k]] = n;
                    room[end++] = room[k];
                }
            }
        }
        Arrays.sort(room, supportStart[n], end);
        supportStart[n + 1] = end;
        return room;
    }

    private void link(int n, int[] entryOfState) {
        boolean curved = functions[n - firstOperation] != Elementary.IDENTITY;
        for (int k = supportStart[n]; k < supportStart[n + 1]; k++) {
            entryOfState[support[k]] = k;
            if (curved) {
                firstColumn[support[k]] = Math.min(firstColumn[support[k]], support[supportStart[n]]);
            }
        }
        int l = linkStart[n];
        for (int e = edgeStart[n]; e < edgeStart[n + 1]; e++) {
            for (int k = supportStart[source[e]]; k < supportStart[source[e] + 1]; k++) {
                linkEdge[l] = e;
                linkFrom[l] = k;
                linkTo[l++] = entryOfState[support[k]];
            }
        }
    }
}
