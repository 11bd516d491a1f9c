package org.retroflux.model.quantity;

/** The operators and functions of a formula, each with its derivative. */
enum Operation {
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 2),
    DIVIDE("/", 2),
    POWER("^", 2),
    AT_MOST("<=", 2),
    AT_LEAST(">=", 2),
    LESS("<", 2),
    GREATER(">", 2),
    MIN("min", 2),
    MAX("max", 2),
    MOD("mod", 2),
    SIN("sin", 1),
    COS("cos", 1),
    TAN("tan", 1),
    TANH("tanh", 1),
    EXP("exp", 1),
    LN("ln", 1),
    LOG10("log10", 1),
    SQRT("sqrt", 1),
    ABS("abs", 1),
    FLOOR("floor", 1);

    private final String symbol;
    private final int arity;

    Operation(String symbol, int arity) {
        this.symbol = symbol;
        this.arity = arity;
    }

    String symbol() {
        return symbol;
    }

    int arity() {
        return arity;
    }

    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Math.pow(a, b);
            case AT_MOST -> a <= b ? 1 : 0;
            case AT_LEAST -> a >= b ? 1 : 0;
            case LESS -> a < b ? 1 : 0;
            case GREATER -> a > b ? 1 : 0;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case MOD -> a - b * Math.floor(a / b);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case TANH -> Math.tanh(a);
            case EXP -> Math.exp(a);
            case LN -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case FLOOR -> Math.floor(a);
        };
    }

    /** The chain rule, given the arguments a and b and their derivatives. */
    double slope(double a, double b, double da, double db) {
        return switch (this) {
            case ADD -> da + db;
            case SUBTRACT -> da - db;
            case MULTIPLY -> da * b + a * db;
            case DIVIDE -> (da - a / b * db) / b;
            case POWER ->
                (da == 0 ? 0 : b * Math.pow(a, b - 1) * da) + (db == 0 ? 0 : Math.pow(a, b) * Math.log(a) * db);
            case AT_MOST, AT_LEAST, LESS, GREATER, FLOOR -> 0;
            case MIN -> a <= b ? da : db;
            case MAX -> a >= b ? da : db;
            case MOD -> da - db * Math.floor(a / b);
            case SIN -> Math.cos(a) * da;
            case COS -> -Math.sin(a) * da;
            case TAN -> da / Math.pow(Math.cos(a), 2);
            case TANH -> da / Math.pow(Math.cosh(a), 2);
            case EXP -> Math.exp(a) * da;
            case LN -> da / a;
            case LOG10 -> da / (a * Math.log(10));
            case SQRT -> da / (2 * Math.sqrt(a));
            case ABS -> Math.signum(a) * da;
        };
    }
}
