ALTER TABLE pitchlake_dev_gold.kick_offs ADD COLUMNS (`kick_off_id` bigint COMMENT 'The referees number for it, as in a-b.', `taken_at` timestamp COMMENT 'In UTC.');

ALTER TABLE pitchlake_dev_gold.kick_offs CHANGE COLUMN `minute` `minute` int COMMENT 'From 0.';
