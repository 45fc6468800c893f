package org.skrei.laplace.internal;

/** The functions behind the methods of {@link Expression}. */
enum Elementary implements Univariate {
    IDENTITY {
        @Override
        public void evaluate(double x, double[] out, int at) {
            Univariate.put(out, at, x, 1, 0, 0);
        }
    },
    HALF_SQUARE {
        @Override
        public void evaluate(double x, double[] out, int at) {
            Univariate.put(out, at, x * x / 2, x, 1, 0);
        }
    },
    EXP {
        @Override
        public void evaluate(double x, double[] out, int at) {
            double e = Math.exp(x);
            Univariate.put(out, at, e, e, e, e);
        }
    },
    LOG {
        @Override
        public void evaluate(double x, double[] out, int at) {
            double r = 1 / x;
            Univariate.put(out, at, Math.log(x), r, -r * r, 2 * r * r * r);
        }
    },
    LOG_ONE_PLUS_EXP {
        @Override
        public void evaluate(double x, double[] out, int at) {
            double e = Math.exp(-Math.abs(x));
            double p = (x > 0 ? 1 : e) / (1 + e);
            double spread = e / ((1 + e) * (1 + e));
            Univariate.put(out, at, Math.max(x, 0) + Math.log1p(e), p, spread, spread * (1 - 2 * p));
        }
    },
    TANH {
        @Override
        public void evaluate(double x, double[] out, int at) {
            double t = Math.tanh(x);
            double slope = 1 - t * t;
            Univariate.put(out, at, t, slope, -2 * t * slope, slope * (6 * t * t - 2));
        }
    },
    /**
     * A mode can lie right on the corner of min(x, 0), where Newton's method would never settle. So the corner is
     * rounded by a short parabola, whose curvature is left out of the determinant.
     */
    NEGATIVE_PART {
        @Override
        public void evaluate(double x, double[] out, int at) {
            double half = 1e-4;
            if (Math.abs(x) < half) {
                double curvature = -1 / (2 * half);
                Univariate.put(out, at, curvature * (x - half) * (x - half) / 2, curvature * (x - half), curvature, 0);
            } else {
                Univariate.put(out, at, Math.min(x, 0), x < 0 ? 1 : 0, 0, 0);
            }
        }
    }
}
