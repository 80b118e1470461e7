package dev.recourse.spring.internal.check;

import java.util.BitSet;
import org.springframework.asm.Handle;
import org.springframework.asm.Label;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/** Follows the height of a method's operand stack, and which of its slots hold the bean. */
class ReceiverTracker extends MethodVisitor {
    /** For each opcode that has a fixed effect, by how many slots it changes the height: A is -4, and E is 0. */
    private static final String EFFECTS =
            "EFFFFFFFFGGFFFGGFFEEEFGFGFEEEEEEEEEEEEEEEEEEEEDEDEDDDDDCDCDEEEEEEEEEEEEEEEEEEEEBABABBBBDCFFFGGGEDCDC"
                    + "DCDCDCDCDCDCDCDCEEEEDDDDDDDCDCDCEFEFDDEEFFDEDEEEBDDBBDDDDDDCCCCCCCCEEEEEEEEEEEEEEEEEEEEFEEEEEEDDEEDD";

    private final boolean startsWithThis;
    private final String outerField;
    private final BitSet holdsThis = new BitSet();
    private int height;

    /** The bean is either the method's own object, or in the field of this descriptor by which an inner class knows it. */
    ReceiverTracker(boolean startsWithThis, String outerField) {
        super(SpringAsmInfo.ASM_VERSION);
        this.startsWithThis = startsWithThis;
        this.outerField = outerField;
    }

    /** Whether the slot at this depth holds the bean. The top one is at depth 1. */
    final boolean isThis(int depth) {
        return height >= depth && holdsThis.get(height - depth);
    }

    static int argumentSlots(String descriptor) {
        return (Type.getArgumentsAndReturnSizes(descriptor) >> 2) - 1;
    }

    private void move(int slots) {
        height = Math.max(0, height + slots);
    }

    private void move(int slots, boolean topIsThis) {
        move(slots);
        if (height > 0) {
            holdsThis.set(height - 1, topIsThis);
        }
    }

    private static int effect(int opcode) {
        return EFFECTS.charAt(opcode) - 'E';
    }

    private void call(String descriptor, int receivers) {
        int result = Type.getReturnType(descriptor).getSize();
        move(-argumentSlots(descriptor) - receivers);
        if (result > 0) {
            move(result, false);
        }
    }

    @Override
    public void visitFrame(int type, int locals, Object[] local, int size, Object[] stack) {
        height = size;
        for (int i = 0; i < size; i++) {
            height += Opcodes.LONG.equals(stack[i]) || Opcodes.DOUBLE.equals(stack[i]) ? 1 : 0;
        }
    }

    @Override
    public void visitInsn(int opcode) {
        if (opcode == Opcodes.DUP) {
            move(1, isThis(1));
        } else if (effect(opcode) > 0 || opcode == Opcodes.AALOAD) {
            move(effect(opcode), false);
        } else {
            move(effect(opcode));
        }
        // These put a copy of a value beneath others, such as the object whose field it is stored in.
        if (opcode == Opcodes.DUP_X1 || opcode == Opcodes.DUP_X2) {
            holdsThis.clear(Math.max(0, height - (opcode == Opcodes.DUP_X1 ? 3 : 4)), height);
        }
    }

    @Override
    public void visitVarInsn(int opcode, int index) {
        if (opcode == Opcodes.ALOAD) {
            move(1, startsWithThis && index == 0);
        } else {
            move(effect(opcode));
        }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        int size = Type.getType(descriptor).getSize();
        switch (opcode) {
            case Opcodes.GETSTATIC -> move(size, false);
            case Opcodes.GETFIELD -> move(size - 1, name.startsWith("this$") && descriptor.equals(outerField));
            case Opcodes.PUTSTATIC -> move(-size);
            default -> move(-size - 1);
        }
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        call(descriptor, opcode == Opcodes.INVOKESTATIC ? 0 : 1);
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        call(descriptor, 0);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        move(effect(opcode), false);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        move(effect(opcode), opcode == Opcodes.CHECKCAST && isThis(1));
    }

    @Override
    public void visitLdcInsn(Object value) {
        move(value instanceof Long || value instanceof Double ? 2 : 1, false);
    }

    @Override
    public void visitJumpInsn(int opcode, Label label) {
        move(effect(opcode));
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
        move(1 - dimensions, false);
    }
}
