-- A rack of schema version 1. Every later release must open it, so it is never edited.
PRAGMA application_id = 1131770963;
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE bookings (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            job_id TEXT NOT NULL UNIQUE,
            title TEXT NOT NULL,
            booked_at TEXT NOT NULL,
            bars INTEGER NOT NULL,
            offcuts INTEGER NOT NULL);
INSERT INTO "bookings" VALUES(1,'job','Windows','2026-12-21T11:56:00+00:00',3,2);
CREATE TABLE lines (
            material_key TEXT NOT NULL,
            material TEXT NOT NULL,
            length INTEGER NOT NULL CHECK (length BETWEEN 1 AND 1000000000000),
            offcut INTEGER NOT NULL CHECK (offcut IN (0, 1)),
            count INTEGER CHECK (count >= 0),
            cost TEXT,
            PRIMARY KEY (material_key, length, offcut));
INSERT INTO "lines" VALUES('stahl ø20','Stahl Ø20',3000000000,0,NULL,'25/2');
INSERT INTO "lines" VALUES('alu','Alu',6000000000,0,7,'60');
INSERT INTO "lines" VALUES('alu','Alu',1400000000,1,2,NULL);
CREATE TABLE movements (
            booking INTEGER NOT NULL REFERENCES bookings (id) ON DELETE CASCADE,
            material TEXT NOT NULL,
            length INTEGER NOT NULL,
            offcut INTEGER NOT NULL,
            change INTEGER NOT NULL,
            cost TEXT);
INSERT INTO "movements" VALUES(1,'Alu',6000000000,0,-3,'60');
INSERT INTO "movements" VALUES(1,'Alu',1400000000,1,2,NULL);
CREATE TABLE settings (offcut_percent INTEGER NOT NULL);
INSERT INTO "settings" VALUES(40);
CREATE INDEX movements_by_booking ON movements (booking);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('bookings',1);
COMMIT;
