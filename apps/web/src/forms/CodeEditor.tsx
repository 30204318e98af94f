import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { PostgreSQL, sql } from '@codemirror/lang-sql';
import { bracketMatching, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { Compartment, type Extension, Transaction } from '@codemirror/state';
import { EditorView, keymap, placeholder as showPlaceholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { CodeLanguage } from '@millrace/flow';
import { useEffect, useEffectEvent, useRef } from 'react';
import { useIsLive } from '../status/store.ts';
import type { ControlProps } from './Field.tsx';
import type { Draft } from './useDraft.ts';

const languages: Record<CodeLanguage, Extension> = { sql: sql({ dialect: PostgreSQL }), json: json(), text: [] };

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.propertyName], color: 'var(--accent-text)' },
  { tag: tags.string, color: 'var(--good)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--warning)' },
  { tag: tags.comment, color: 'var(--text-muted)', fontStyle: 'italic' },
]);

const changeable = new Compartment();

interface Props {
  language: CodeLanguage;
  draft: Draft;
  control: ControlProps;
  placeholder: string;
}

export default function CodeEditor({ language, draft, control, placeholder }: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(undefined);
  const isLive = useIsLive();
  const { 'aria-labelledby': labelId, 'aria-describedby': notesId, 'aria-invalid': isInvalid } = control;

  const initialText = useEffectEvent(() => draft.text);
  const type = useEffectEvent((text: string) => draft.type(text));
  const commit = useEffectEvent(() => {
    draft.commit();
    return true;
  });

  useEffect(() => {
    editor.current = new EditorView({
      parent: holder.current ?? undefined,
      doc: initialText(),
      extensions: [
        languages[language],
        syntaxHighlighting(colours),
        bracketMatching(),
        history(),
        keymap.of([{ key: 'Mod-Enter', run: () => commit() }, ...defaultKeymap, ...historyKeymap]),
        changeable.of([]),
        EditorView.lineWrapping,
        EditorView.domEventObservers({ blur: () => void commit() }),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          const isFromOutside = transactions.some((transaction) => transaction.annotation(Transaction.remote));
          if (docChanged && !isFromOutside) type(state.doc.toString());
        }),
      ],
    });
    return () => editor.current?.destroy();
  }, [language]);

  useEffect(() => {
    const aria = { 'aria-labelledby': labelId, 'aria-describedby': notesId, 'aria-invalid': String(isInvalid) };
    const settings = [
      EditorView.editable.of(isLive),
      EditorView.contentAttributes.of(aria),
      showPlaceholder(placeholder),
    ];
    editor.current?.dispatch({ effects: changeable.reconfigure(settings) });
  }, [isLive, labelId, notesId, isInvalid, placeholder]);

  // Undo, a fix or another user can change the saved text. While there is a draft, the editor is its source.
  useEffect(() => {
    const view = editor.current;
    if (!view || draft.typed !== undefined || view.state.doc.toString() === draft.text) return;

    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: draft.text },
      annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
    });
  }, [draft.text, draft.typed]);

  return <div ref={holder} className="code-editor" data-invalid={isInvalid} />;
}
