allowBuilds:
  '@parcel/watcher': false
  sharp: false
  unrs-resolver: false
