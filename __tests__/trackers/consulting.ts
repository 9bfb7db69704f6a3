import { afterEach } from '@jest/globals'
import { configSchema } from '../../src/config/schema/root.ts'
import { consultTrackers } from '../../src/extras/trackers/consult.ts'
import { aClassifiedChange, recordingLog } from '../support/builders.ts'
import { EMAIL, fakeJira, fakeLinear, TOKEN } from './fake-trackers.ts'

export const SERVICES = {
  'Jira Cloud': {
    serve: (tickets) => fakeJira('cloud', tickets),
    settings: (url) => ({ 'jira-url': `${url}/ex/jira/1a2b/`, 'jira-email': EMAIL, 'jira-token': TOKEN }),
  },
  'Jira Data Center': {
    serve: (tickets) => fakeJira('data center', tickets),
    settings: (url) => ({ 'jira-url': url, 'jira-token': TOKEN }),
  },
  Linear: { serve: fakeLinear, settings: (url) => ({ 'linear-url': url, 'linear-key': TOKEN }) },
}

const servers = []
afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())))

/** `served` is the tickets, or a server to stand in for the service. */
export async function connect(service, served, { settings = {}, ...config } = {}) {
  const server = await (Array.isArray(served) ? SERVICES[service].serve(served) : served)
  servers.push(server)
  const all = { ...SERVICES[service].settings(server.url), ...settings }
  const tickets = ['SHOP', 'OLD'].map((key) => ({ key, url: 'https://tickets.example/{id}' }))
  return {
    server,
    config: configSchema.parse({ tickets, ...config }),
    setting: (name) => all[name],
    log: recordingLog(),
  }
}

export const guess = { category: 'chore', evidence: 'words', reason: 'a guess from its words', unsure: true }

export const change = (pr, ids, facts = {}) =>
  aClassifiedChange({
    pr,
    title: `Change ${pr}`,
    tickets: ids
      .split(' ')
      .filter(Boolean)
      .map((id) => ({ id, url: `https://tickets.example/${id}` })),
    ...facts,
  })

export const consult = async (tickets, changes, config = {}) =>
  consultTrackers(changes, await connect('Jira Cloud', tickets, config))
