package dev.softgl.jvm.engine;

/** Changes pixels behind a renderer's back, to show which of them it draws again. */
public final class Marks {
    private Marks() {}

    public static void replaceAll(WordMemory memory, int word, int mark) {
        int[] words = memory.words();
        for (int i = 0; i < words.length; i++) {
            words[i] = words[i] == word ? mark : words[i];
        }
    }
}
