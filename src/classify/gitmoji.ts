import type { Meaning } from './meaning.ts'

/** Each emoji with its short code. Those that say nothing of the kind of a change, such as 💄, are absent. */
const GITMOJI: [Meaning, string][] = [
  ['breaking', '💥 :boom:'],
  ['security', '🔒 :lock:'],
  ['feature', '✨ :sparkles: 🚸 :children_crossing:'],
  ['fix', '🐛 :bug: 🐞 :lady_beetle: 🚑 :ambulance: 🩹 :adhesive_bandage: 🥅 :goal_net:'],
  ['performance', '⚡ :zap: 🐎 :racehorse:'],
  ['deprecation', '🗑 :wastebasket:'],
  ['docs', '📝 :memo: :pencil: 📚 :books: 📖 :book: 💡 :bulb:'],
  ['dependencies', '⬆ :arrow_up: ⬇ :arrow_down: 📌 :pushpin: ➕ :heavy_plus_sign: ➖ :heavy_minus_sign:'],
  ['chore', '♻ :recycle: 🎨 :art: ✅ :white_check_mark: 🧪 :test_tube: 👷 :construction_worker: 🔧 :wrench:'],
  [
    'chore',
    '💚 :green_heart: 🚨 :rotating_light: 🔨 :hammer: 🙈 :see_no_evil: 🚚 :truck: ⚰ :coffin: 🔖 :bookmark:',
  ],
]

const MEANINGS = new Map(GITMOJI.flatMap(([meaning, all]) => all.split(' ').map((one) => [one, meaning])))

export const gitmojiMeaning = (emoji: string): Meaning | null => MEANINGS.get(emoji) ?? null
