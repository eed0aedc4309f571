// The changes to a job's record, each atomic in Redis. All take the same keys. A record is a hash whose `payload` is
// the submission and then the outcome; `backlog` counts the unfinished jobs; `outbox` lists those not yet in BullMQ.
const KEYS = "local job, backlog, outbox = unpack(KEYS)";
const IF_UNFINISHED = `
  local current = redis.call('HGET', job, 'status')
  if current ~= 'queued' and current ~= 'running' then return nil end`;
const IF_OURS = "if redis.call('HGET', job, 'token') ~= ARGV[1] then return 0 end";

export const SCRIPTS = {
  create: `${KEYS}
    local id, method, owner, fingerprint, payload, mostJobs, mostBytes = unpack(ARGV)
    if redis.call('EXISTS', job) == 1 then return 1 end
    local jobs = tonumber(redis.call('HGET', backlog, 'jobs') or 0)
    local bytes = tonumber(redis.call('HGET', backlog, 'bytes') or 0)
    if jobs >= tonumber(mostJobs) or (jobs > 0 and bytes + #payload > tonumber(mostBytes)) then return 0 end
    redis.call('HSET', job, 'method', method, 'owner', owner, 'fingerprint', fingerprint, 'payload', payload,
      'status', 'queued', 'progress', 0, 'stage', '')
    redis.call('HINCRBY', backlog, 'jobs', 1)
    redis.call('HINCRBY', backlog, 'bytes', #payload)
    redis.call('SADD', outbox, id)
    return 1`,

  claim: `${KEYS} ${IF_UNFINISHED}
    redis.call('HSET', job, 'status', 'running', 'token', ARGV[1])
    redis.call('HINCRBY', job, 'attempts', 1)
    return redis.call('HMGET', job, 'method', 'attempts', 'payload')`,

  beat: `${KEYS} ${IF_OURS}
    redis.call('HSET', job, 'progress', ARGV[2], 'stage', ARGV[3])
    return 1`,

  release: `${KEYS} ${IF_OURS}
    redis.call('HSET', job, 'status', 'queued', 'progress', 0, 'stage', '', 'token', '')
    return redis.call('HINCRBY', job, 'attempts', ARGV[2])`,

  finish: `${KEYS} ${IF_UNFINISHED}
    local status, outcome, ttl = unpack(ARGV)
    redis.call('HINCRBY', backlog, 'jobs', -1)
    redis.call('HINCRBY', backlog, 'bytes', -redis.call('HSTRLEN', job, 'payload'))
    redis.call('HSET', job, 'status', status, 'payload', outcome, 'token', '')
    return redis.call('PEXPIRE', job, ttl)`,
};
