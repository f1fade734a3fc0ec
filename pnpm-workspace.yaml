packages:
  - packages/*
  - demo
  - e2e
