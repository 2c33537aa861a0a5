package dev.softgl.glsl.probe;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.ShaderStage;
import dev.softgl.glsl.lower.Lowering;
import dev.softgl.glsl.lower.Probe;
import dev.softgl.glsl.lower.Scalars;
import dev.softgl.glsl.tree.Builtin;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;
import dev.softgl.glsl.tree.Function;
import dev.softgl.glsl.tree.Operator;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.TranslationUnit;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Type;
import dev.softgl.shader.Intrinsic;
import dev.softgl.shader.ShaderBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Wraps values in marks, which say where they may become undefined. A mark goes with its value if that is never used. */
final class CheckProbe extends Probe {
    /** By the index of their marks. */
    final List<Site> sites = new ArrayList<>();

    private final Listing listing;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Set<ShaderVariable> declaredUnset = new HashSet<>();
    /** The faults of indices into arrays of one element. Such an index is dropped, so the element takes the mark. */
    private final Map<Expression, Bools> droppedIndices = new IdentityHashMap<>();

    private ShaderBuilder builder;

    CheckProbe(Listing listing) {
        this.listing = listing;
    }

    /** The memory that the shader's arrays take. */
    int arrayWords() {
        return builder.arrayWords();
    }

    @Override
    public void begin(TranslationUnit unit, Lowering lowering, ShaderBuilder target) {
        builder = target;
    }

    @Override
    public Node[] value(Expression expression, Node[] value) {
        Form form = expression.form();
        int line = expression.line();
        if (isDeliberate(expression)) {
            return markFloats(value, site(Site.Role.ORIGIN, Site.DELIBERATE, Site.DELIBERATE, 0, -1));
        } else if (form instanceof Form.BuiltinCall call) {
            return origin(value, call.builtin().glslName() + "() yields", line);
        } else if (form instanceof Form.Binary binary && binary.operator() == Operator.DIVIDE) {
            return origin(value, "a division yields", line);
        } else if (form instanceof Form.Lookup) {
            return origin(value, "a texture lookup yields", line);
        }
        Node[] read = value;
        for (Expression part = expression; part.isSelection(); part = part.operand(0)) {
            Bools outside = droppedIndices.get(part);
            read = outside == null ? read : mark(read, outside, indexSite(part));
        }
        return expression.root() == null ? read : read(expression, expression.root(), read);
    }

    /** A NaN that is made of bits, or has a constant's name, stands for missing data or carries some. */
    private static boolean isDeliberate(Expression expression) {
        if (expression.form() instanceof Form.BuiltinCall call) {
            return call.builtin() == Builtin.INT_BITS_TO_FLOAT || call.builtin() == Builtin.UINT_BITS_TO_FLOAT;
        }
        ShaderVariable constant = expression.variable();
        return constant != null && constant.value != null && (constant.value[0] & 0x7f800000) == 0x7f800000;
    }

    private Node[] read(Expression expression, ShaderVariable variable, Node[] value) {
        if (variable.storage == Storage.INPUT && listing.unit().stage == ShaderStage.FRAGMENT) {
            // Where it came from is for the vertex shader's checks to say.
            return markFloats(value, site(Site.Role.ORIGIN, Site.VARYING, Site.VARYING, 0, -1));
        } else if (!variable.storage.isWritable()) {
            return variable.storage == Storage.PARAMETER_CONST
                    ? value
                    : origin(value, "'" + variable.name + "' holds", expression.line());
        } else if (!expression.type().isPlain() || variable.type.isPlain() && !declaredUnset.contains(variable)) {
            // Copying a whole structure or array is no use of its parts.
            return value;
        }
        int site = site(
                Site.Role.READ,
                "unset",
                "'" + Names.of(expression) + "' is read but was never set",
                expression.line(),
                -1);
        Node[] marked = value.clone();
        for (int i = 0; i < marked.length; i++) {
            marked[i] = value[i].isConstant() ? value[i] : mark(value[i], site);
        }
        return marked;
    }

    @Override
    public Node[] operation(Expression operation, Node[][] operands, Node[] result) {
        Form form = operation.form();
        boolean unsigned =
                operation.type().isNumeric() && operation.type().basic().base() == BaseType.UINT;
        Node[] marked = result.clone();
        for (int i = 0; i < marked.length; i++) {
            int component = i;
            Domains.Faults faults = (condition, kind, message) -> {
                if (!condition.isFalse()) {
                    int site = site(Site.Role.FAULT, kind, message, operation.line(), -1);
                    marked[component] = mark(marked[component], site, condition);
                }
            };
            Node[] arguments = new Node[operands.length];
            for (int j = 0; j < arguments.length; j++) {
                arguments[j] = operands[j][Math.min(i, operands[j].length - 1)];
            }
            if (form instanceof Form.BuiltinCall call) {
                if (Domains.swallowsNaN(call.builtin())) {
                    marked[i] = ((Floats) arguments[0]).isNaN().select(arguments[0], marked[i]);
                }
                Domains.ofBuiltin(call.builtin(), arguments, unsigned, faults);
            } else if (operation.type().isIntegral()) {
                Operator operator =
                        form instanceof Form.Binary binary ? binary.operator() : ((Form.Assignment) form).operator();
                Domains.ofIntegers(operator, (Ints) arguments[0], (Ints) arguments[1], unsigned, faults);
            }
        }
        return marked;
    }

    @Override
    public Ints index(Expression selection, Ints index) {
        int count = selection.operand(0).type().indexLimit();
        Bools outside = index.lessThanUnsigned(builder.of(count)).not();
        if (count == 1) {
            droppedIndices.put(selection, outside);
            return index;
        }
        return outside.isFalse() ? index : (Ints) mark(index, indexSite(selection), outside);
    }

    private int indexSite(Expression selection) {
        Expression whole = selection.operand(0);
        String message = "an index into '" + Names.of(whole) + "' is outside [0, "
                + (whole.type().indexLimit() - 1) + "]";
        return site(Site.Role.FAULT, "index", message, selection.line(), -1);
    }

    @Override
    public Node[] sampled(Expression lookup, int slot, Node[] result) {
        Bools incomplete = (Bools) builder.add(Type.BOOL, Op.PURE_INTRINSIC, Intrinsic.INCOMPLETE.immediate(slot));
        String message = "'" + Names.of(lookup.operand(0)) + "' samples an incomplete texture, which reads as black";
        return mark(result, incomplete, site(Site.Role.FAULT, "incomplete-texture", message, lookup.line(), slot));
    }

    @Override
    public Node[] stored(Expression target, Node[] value) {
        return returned(target, value);
    }

    @Override
    public Node[] declared(ShaderVariable variable, Node[] initial, int line) {
        if (initial != null) {
            return origin(initial, "this line makes", line);
        }
        declaredUnset.add(variable);
        String message = "'" + variable.name + "', or a part of it, is used but was never set";
        return mark(
                Scalars.zeros(builder, variable.type),
                null,
                site(Site.Role.DECLARATION, "unset", message, variable.line, -1));
    }

    @Override
    public Node[] returned(Expression result, Node[] value) {
        return origin(value, "this line makes", result.line());
    }

    @Override
    public Node[] missingResult(Function function, Node[] zeros) {
        String message = "'" + function.name + "' ends without returning a value";
        return mark(zeros, builder.of(true), site(Site.Role.FAULT, "unset", message, function.line, -1));
    }

    @Override
    public Node[] output(ShaderVariable variable, Node[] value) {
        // A varying is asked for only if the fragment shader reads it.
        if (variable.writes == 0 && variable.special == null && listing.unit().stage == ShaderStage.VERTEX) {
            String message = "'" + variable.name + "' is read by the fragment shader but is never set";
            return mark(value, builder.of(true), site(Site.Role.FAULT, "unset", message, variable.line, -1));
        }
        String message = "a NaN or an infinity reaches '" + variable.name + "'";
        return mark(value, null, site(Site.Role.OUTPUT, "not-finite", message, variable.line, -1));
    }

    private Node[] origin(Node[] value, String subject, int line) {
        String message = subject + " a NaN or an infinity that reaches an output";
        return markFloats(value, site(Site.Role.ORIGIN, "not-finite", message, line, -1));
    }

    /** Leaves finite constants as they are, for what folds with them. */
    private Node[] markFloats(Node[] value, int site) {
        Node[] marked = value.clone();
        for (int i = 0; i < marked.length; i++) {
            if (value[i] instanceof Floats number
                    && !(number.isConstant() && Math.abs(number.value()) <= Float.MAX_VALUE)) {
                marked[i] = mark(number, site);
            }
        }
        return marked;
    }

    /** The condition is null for a role that has none. */
    private Node[] mark(Node[] value, Bools condition, int site) {
        Node[] marked = new Node[value.length];
        for (int i = 0; i < marked.length; i++) {
            marked[i] = condition == null ? mark(value[i], site) : mark(value[i], site, condition);
        }
        return marked;
    }

    private Node mark(Node value, int site) {
        return builder.add(value.type(), Op.PURE_INTRINSIC, Intrinsic.MARK.immediate(site), value);
    }

    private Node mark(Node value, int site, Bools condition) {
        return condition.isFalse()
                ? value
                : builder.add(value.type(), Op.PURE_INTRINSIC, Intrinsic.MARK.immediate(site), value, condition);
    }

    private int site(Site.Role role, String kind, String message, int line, int slot) {
        Integer known = numbers.putIfAbsent(line + " " + slot + message, sites.size());
        if (known != null) {
            return known;
        }
        sites.add(new Site(role, kind, message, listing.number(line), listing.source(line), slot));
        return sites.size() - 1;
    }
}
