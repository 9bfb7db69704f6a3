import type { Category } from '../model/category.ts'

/** The model knows only English. These are the everyday words of titles in some other languages; the first match wins. */
const WORDS: [Category, RegExp][] = [
  [
    'fix',
    /^(?:修复|修復|修正|解决|解決|исправ|почин|corrig|correç|arregl|soluciona|répar|beheb|poprawk|napraw)|(?:を修正|の修正|버그 ?수정|오류 ?수정| behoben| korrigiert)$/i,
  ],
  ['docs', /^(?:(?:更新|完善|补充)?文档|ドキュメント|문서|документац|documenta(?:ción|ção)|dokumentation)/i],
  ['chore', /^(?:重构|重構|清理|リファクタ|리팩[터토]|рефактор|refatora|refactoriz|nettoy|aufräum)/i],
  [
    'feature',
    /^(?:新增|添加|增加|支持|支援|实现|добав|реализ|ajout|añad|agreg|adicion|aggiun|dodaj|dodan)|(?:を追加|の追加|に対応|추가|지원|구현| hinzugefügt| hinzufügen)$/i,
  ],
]

const LONGEST_TITLE = 300

export function categoryInOtherLanguage(title: string): Category | null {
  const bounded = title.slice(0, LONGEST_TITLE).replace(/[.。]$/, '')
  return WORDS.find(([, pattern]) => pattern.test(bounded))?.[0] ?? null
}
