// Next.js would otherwise ask the network for advisories, and write files of its own into the project.
export default { agentRules: false, experimental: { agentUpgrade: false } }
