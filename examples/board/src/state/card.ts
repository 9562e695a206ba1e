export const COLUMNS = ['backlog', 'doing', 'review', 'done'] as const
