package graft.internal.semantics.bytecode;

import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.HostGraph;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Builds a hidden class that is {@link GeneratedCode}. The objects that its code uses are static
 * constants, so the JVM can inline through them, as it cannot in an interpreted plan, where every
 * call has many targets.
 *
 * <p>Each slot has a local variable, which mirrors its place in the array.
 */
public final class Assembler {
  private static final String NAME = "graft/internal/semantics/bytecode/Generated";

  /** HotSpot compiles no longer method, and it interprets bytecode more slowly than we do plans. */
  private static final int MOST_BYTES = 8000;

  private static final int SLOTS = 1;
  private static final int FIRST_SLOT = 2;

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final MethodVisitor code;
  private final HostGraph graph;
  private final List<Object> constants = new ArrayList<>();
  private final List<Class<?>> types = new ArrayList<>();
  private int nextLocal;

  /** The first {@code given} slots are read on entry; {@code width} is the most that are used. */
  public Assembler(HostGraph graph, int given, int width) {
    this.graph = graph;
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL,
        NAME,
        null,
        "java/lang/Object",
        new String[] {Type.getInternalName(GeneratedCode.class)});
    code = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", "([I)Z", null, null);
    nextLocal = FIRST_SLOT + width;
    for (int slot = 0; slot < given; slot++) {
      slots();
      push(slot);
      op(Opcodes.IALOAD);
      code.visitVarInsn(Opcodes.ISTORE, FIRST_SLOT + slot);
    }
  }

  public void op(int opcode) {
    code.visitInsn(opcode);
  }

  public void push(int value) {
    code.visitLdcInsn(value);
  }

  public void pushLong(long value) {
    code.visitLdcInsn(value);
  }

  public void jump(int opcode, Label target) {
    code.visitJumpInsn(opcode, target);
  }

  public void place(Label label) {
    code.visitLabel(label);
  }

  /** Pops an {@code int} or a {@code long} into a new local variable, and returns that. */
  public int store(int opcode) {
    code.visitVarInsn(opcode, nextLocal);
    nextLocal += 2;
    return nextLocal - 2;
  }

  public void load(int opcode, int local) {
    code.visitVarInsn(opcode, local);
  }

  /** Pushes the array of slots. */
  public void slots() {
    code.visitVarInsn(Opcodes.ALOAD, SLOTS);
  }

  /** Pushes the item in a slot. */
  public void item(int slot) {
    code.visitVarInsn(Opcodes.ILOAD, FIRST_SLOT + slot);
  }

  /** Pops an item into a slot. */
  public void bind(int slot) {
    code.visitVarInsn(Opcodes.ISTORE, FIRST_SLOT + slot);
    slots();
    push(slot);
    item(slot);
    op(Opcodes.IASTORE);
  }

  public <T> void constant(Class<T> type, T value) {
    int index = 0;
    while (index < constants.size() && constants.get(index) != value) {
      index++;
    }
    if (index == constants.size()) {
      constants.add(value);
      types.add(type);
    }
    code.visitFieldInsn(Opcodes.GETSTATIC, NAME, "c" + index, Type.getDescriptor(type));
  }

  public void graph() {
    constant(HostGraph.class, graph);
  }

  /** Calls the one public method of this name, whose receiver and arguments are on the stack. */
  public void call(Class<?> owner, String name) {
    List<Method> named = new ArrayList<>();
    for (Method method : owner.getMethods()) {
      if (method.getName().equals(name)) {
        named.add(method);
      }
    }
    if (named.size() != 1) {
      throw new IllegalArgumentException(owner + " has " + named.size() + " methods " + name);
    }
    Method method = named.get(0);
    int virtual = owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    code.visitMethodInsn(
        Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : virtual,
        Type.getInternalName(owner),
        name,
        Type.getMethodDescriptor(method),
        owner.isInterface());
  }

  /** Calls a method of the graph on the item in a slot. */
  public void callOnItem(String method, int slot) {
    graph();
    item(slot);
    call(HostGraph.class, method);
  }

  /** Pushes the packed label of the item in a slot, under a mask. */
  public void packed(int slot, long mask) {
    callOnItem(Slot.isNode(slot) ? "nodeLabel" : "edgeLabel", slot);
    pushLong(mask);
    op(Opcodes.LAND);
  }

  public void returnBoolean(boolean value) {
    op(value ? Opcodes.ICONST_1 : Opcodes.ICONST_0);
    op(Opcodes.IRETURN);
  }

  /** The loaded code, or null if it is too long or there is no room for another class. */
  public @Nullable GeneratedCode finish() {
    Label end = new Label();
    place(end);
    if (end.getOffset() > MOST_BYTES) {
      return null;
    }
    code.visitMaxs(0, 0);
    initialiseConstants();
    MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    try {
      Class<?> type =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(writer.toByteArray(), constants.toArray(), true)
              .lookupClass();
      return type.asSubclass(GeneratedCode.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a generated class does not load", e);
    } catch (OutOfMemoryError full) {
      return null;
    }
  }

  private void initialiseConstants() {
    MethodVisitor init = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    String handles = Type.getInternalName(MethodHandles.class);
    String lookup = Type.getDescriptor(MethodHandles.Lookup.class);
    init.visitMethodInsn(Opcodes.INVOKESTATIC, handles, "lookup", "()" + lookup, false);
    init.visitLdcInsn("_");
    init.visitLdcInsn(Type.getType(Object[].class));
    init.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        handles,
        "classData",
        "(" + lookup + "Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;",
        false);
    init.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(Object[].class));
    for (int index = 0; index < constants.size(); index++) {
      String descriptor = Type.getDescriptor(types.get(index));
      writer.visitField(
          Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "c" + index, descriptor, null, null);
      init.visitInsn(Opcodes.DUP);
      init.visitLdcInsn(index);
      init.visitInsn(Opcodes.AALOAD);
      init.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(types.get(index)));
      init.visitFieldInsn(Opcodes.PUTSTATIC, NAME, "c" + index, descriptor);
    }
    init.visitInsn(Opcodes.RETURN);
    init.visitMaxs(0, 0);
  }
}
